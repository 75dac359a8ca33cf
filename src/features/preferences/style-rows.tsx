/** The Style Editor's rows: one token each, with a way back to the base theme's value. */

import type { JSX } from "preact";
import { t } from "../../base/language/translate.ts";
import type { Steps } from "../../base/preferences.ts";
import { SIZES, type SizeToken } from "../../base/themes/sizes.ts";
import type { ColorToken, Theme } from "../../base/themes/theme.ts";
import { BUILT_IN_THEMES, LINE_WEIGHTS } from "../../base/themes/themes.ts";
import type { ThemeLibrary } from "../../shell/preferences/theme-library.ts";
import { ColorCode, ResetButton } from "../../ui/setting-controls.tsx";
import { Range } from "./controls.tsx";

interface RowProps<Token> {
  readonly themes: ThemeLibrary;
  readonly token: Token;
  readonly name: string;
}

interface Setting<Value> {
  readonly name: string;
  readonly value: Value;
  readonly original: Value;
  readonly set: (value: Value) => void;
}

const baseOf = (themes: ThemeLibrary): Theme => BUILT_IN_THEMES[themes.editable.base];

export function LineWeightRow({ themes }: { themes: ThemeLibrary }): JSX.Element {
  return (
    <SliderRow
      id="style-weight"
      name={t("Line weight")}
      range={{ ...LINE_WEIGHTS, step: 0.05 }}
      value={themes.chosen.lineWeight}
      original={baseOf(themes).lineWeight}
      set={(lineWeight) => themes.change({ lineWeight })}
    />
  );
}

export function SizeRow({ themes, token, name }: RowProps<SizeToken>): JSX.Element {
  return (
    <SliderRow
      id={`style-${token}-size`}
      name={name}
      range={{ ...SIZES[token], step: 0.5 }}
      value={themes.chosen.sizes[token]}
      original={baseOf(themes).sizes[token]}
      set={(size) => themes.change({ sizes: { [token]: size } })}
    />
  );
}

export function ColorRow({
  themes,
  token,
  name,
  warning,
}: RowProps<ColorToken> & { warning: string | undefined }): JSX.Element {
  const color = themes.chosen.colors[token];
  const set = (value: string): void => themes.change({ colors: { [token]: value } });
  return (
    <div class="color-row">
      <input
        id={`style-${token}-color`}
        type="color"
        value={color.slice(0, 7)}
        onInput={({ currentTarget }) => set(currentTarget.value + color.slice(7))}
      />
      <label for={`style-${token}-color`}>{name}</label>
      <ColorCode name={name} color={color} takesAlpha set={set} />
      <Reset name={name} value={color} original={baseOf(themes).colors[token]} set={set} />
      {warning && <p class="weak">{warning}</p>}
    </div>
  );
}

function SliderRow({
  id,
  range,
  ...setting
}: Setting<number> & { id: string; range: Steps }): JSX.Element {
  return (
    <div class="size-row">
      <label for={id}>{setting.name}</label>
      <Range id={id} {...range} value={setting.value} set={setting.set} />
      <Reset {...setting} />
    </div>
  );
}

function Reset<Value>({ name, value, original, set }: Setting<Value>): JSX.Element {
  return <ResetButton name={name} isChanged={value !== original} reset={() => set(original)} />;
}
