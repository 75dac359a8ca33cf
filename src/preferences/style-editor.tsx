import { RotateCcw } from "lucide";
import { type JSX, render } from "preact";
import { useState } from "preact/hooks";
import { pickFiles } from "../files/dialogs.ts";
import { t } from "../language/translate.ts";
import { contrastOf, type Pair, weakPairs } from "../look/contrast.ts";
import type { ColorToken } from "../look/theme.ts";
import { BUILT_IN_THEMES, HEX_COLOR, LINE_WEIGHTS, LONGEST_NAME } from "../look/themes.ts";
import { confirmAction } from "../ui/dialog.tsx";
import { useEditorEvents } from "../ui/hooks.ts";
import { Icon } from "../ui/icon.tsx";
import { Range, Select } from "./controls.tsx";
import { themeChoices } from "./fields.ts";
import type { ThemeLibrary } from "./library.ts";
import { exportTheme, importThemes } from "./theme-files.ts";
import { tokenGroups } from "./token-names.ts";

interface Props {
  readonly themes: ThemeLibrary;
}

export function showStyleEditor(host: HTMLElement, themes: ThemeLibrary): void {
  render(<StyleEditor themes={themes} />, host);
}

function StyleEditor({ themes }: Props): JSX.Element {
  useEditorEvents(themes.editor, "preferences");
  const [search, setSearch] = useState("");
  const { colors } = themes.chosen;
  const groups = tokenGroups();
  const names: Record<ColorToken, string> = Object.assign(
    {},
    ...groups.map((group) => group.names),
  );
  const weak = weakPairs(colors).sort((a, b) => contrastOf(colors, a) - contrastOf(colors, b));

  const warningFor = (token: ColorToken): string | undefined => {
    const pair = weak.find(({ ink, paper }: Pair) => ink === token || paper === token);
    return (
      pair &&
      t("Contrast with {other} is {ratio}:1, and should be {least}:1.", {
        other: names[pair.ink === token ? pair.paper : pair.ink],
        ratio: Math.floor(10 * contrastOf(colors, pair)) / 10,
        least: pair.least,
      })
    );
  };
  const words = search.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean =>
    words.every((word) => text.toLowerCase().includes(word));
  const found = groups
    .map(({ title, names: members }) => ({
      title,
      tokens: (Object.keys(members) as ColorToken[]).filter((token) =>
        matches(`${title} ${names[token]} ${token}`),
      ),
    }))
    .filter(({ tokens }) => tokens.length > 0);

  return (
    <div class="style-editor settings">
      <ThemeTools themes={themes} />
      <input
        type="search"
        aria-label={t("Search colours")}
        placeholder={t("Search colours")}
        value={search}
        onInput={({ currentTarget }) => setSearch(currentTarget.value)}
      />
      <p role="status" class={weak.length > 0 ? "weak" : undefined}>
        {weak.length > 0
          ? t("Pairs of colours with too little contrast: {count}", { count: weak.length })
          : t("All colours have enough contrast.")}
      </p>
      {found.map(({ title, tokens }) => (
        <fieldset key={title}>
          <legend>{title}</legend>
          {tokens.map((token) => (
            <ColorRow
              key={token}
              themes={themes}
              token={token}
              name={names[token]}
              warning={warningFor(token)}
            />
          ))}
        </fieldset>
      ))}
      {found.length === 0 && <p>{t("No colour has such a name.")}</p>}
    </div>
  );
}

function ThemeTools({ themes }: Props): JSX.Element {
  const custom = themes.chosenCustom;
  const reset = async (): Promise<void> => {
    const text = t("All its colours go back to those of the theme that it is based on.");
    if (await confirmAction(t("Reset this theme?"), text, t("Reset")))
      themes.change(BUILT_IN_THEMES[themes.editable.base]);
  };
  const remove = async (): Promise<void> => {
    const text = t("This cannot be undone. Export it first to keep a copy.");
    if (await confirmAction(t("Delete this theme?"), text, t("Delete"))) themes.removeChosen();
  };
  const button = (label: string, run: () => void): JSX.Element => (
    <button type="button" class="button" onClick={run}>
      {label}
    </button>
  );
  return (
    <>
      <div class="setting">
        <label for="style-theme">{t("Theme")}</label>
        <Select
          id="style-theme"
          value={themes.chosenId}
          set={(theme) => themes.editor.setPreferences({ theme })}
          choices={Object.entries(themeChoices(themes))}
        />
      </div>
      <div class="setting">
        <label for="style-name">{t("Name")}</label>
        <input
          id="style-name"
          type="text"
          disabled={!custom}
          placeholder={t("A change makes a copy")}
          maxLength={LONGEST_NAME}
          value={custom?.name ?? ""}
          onChange={({ currentTarget }) =>
            themes.rename(currentTarget.value.trim() || themes.chosen.name)
          }
        />
      </div>
      <div class="setting">
        <label for="style-weight">{t("Line weight")}</label>
        <Range
          id="style-weight"
          {...LINE_WEIGHTS}
          value={themes.chosen.lineWeight}
          set={(lineWeight) => themes.change({ lineWeight })}
        />
      </div>
      <div class="theme-actions">
        {button(t("Import…"), async () => importThemes(themes, await pickFiles(".yml,.yaml,.zip")))}
        {button(t("Export"), () => exportTheme(themes))}
        {custom && button(t("Reset"), reset)}
        {custom && button(t("Delete"), remove)}
      </div>
    </>
  );
}

interface RowProps extends Props {
  readonly token: ColorToken;
  readonly name: string;
  readonly warning: string | undefined;
}

function ColorRow({ themes, token, name, warning }: RowProps): JSX.Element {
  const color = themes.chosen.colors[token];
  const original = BUILT_IN_THEMES[themes.editable.base].colors[token];
  const set = (value: string): void => themes.change({ colors: { [token]: value } });
  const takeTyped = (input: HTMLInputElement): void => {
    const typed = input.value.trim().toLowerCase().replace(/^#?/, "#");
    const isColor = HEX_COLOR.test(typed);
    input.setCustomValidity(isColor ? "" : t("Write a colour as #rrggbb or #rrggbbaa."));
    if (input.reportValidity()) set(typed);
  };
  return (
    <div class="color-row">
      <input
        id={`style-${token}-color`}
        type="color"
        value={color.slice(0, 7)}
        onInput={({ currentTarget }) => set(currentTarget.value + color.slice(7))}
      />
      <label for={`style-${token}-color`}>{name}</label>
      <input
        type="text"
        spellcheck={false}
        aria-label={t("Code of {name}", { name })}
        value={color}
        onChange={({ currentTarget }) => takeTyped(currentTarget)}
      />
      <button
        type="button"
        class="plain icon-button"
        disabled={color === original}
        aria-label={t("Reset {name}", { name })}
        onClick={() => set(original)}
      >
        <Icon of={RotateCcw} />
      </button>
      {warning && <p class="weak">{warning}</p>}
    </div>
  );
}
