import { type JSX, render } from "preact";
import { useState } from "preact/hooks";
import { plural } from "../../../components/message.ts";
import { t, translate } from "../../base/language/translate.ts";
import { contrastOf, type Pair, weakPairs } from "../../base/themes/contrast.ts";
import type { SizeToken } from "../../base/themes/sizes.ts";
import type { ColorToken } from "../../base/themes/theme.ts";
import { BUILT_IN_THEMES, LONGEST_NAME } from "../../base/themes/themes.ts";
import type { ThemeLibrary } from "../../shell/preferences/theme-library.ts";
import { confirmAction } from "../../ui/dialog.tsx";
import { pickFiles } from "../../ui/files/dialogs.ts";
import { useEditorEvents } from "../../ui/hooks.ts";
import { Select, translated } from "./controls.tsx";
import { ColorRow, LineWeightRow, SizeRow } from "./style-rows.tsx";
import { exportTheme, importThemes } from "./theme-files.ts";
import { sizeNames, tokenGroups } from "./token-names.ts";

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
  const sizes = (Object.entries(sizeNames()) as [SizeToken, string][]).filter(([token, name]) =>
    matches(`${t("Sizes")} ${name} ${token}`),
  );
  const showsWeight = matches(`${t("Sizes")} ${t("Line weight")} lineWeight`);
  const showsSizes = showsWeight || sizes.length > 0;

  return (
    <div class="style-editor settings">
      <ThemeTools themes={themes} />
      <input
        type="search"
        aria-label={t("Search sizes and colours")}
        placeholder={t("Search sizes and colours")}
        value={search}
        onInput={({ currentTarget }) => setSearch(currentTarget.value)}
      />
      <p role="status" class={weak.length > 0 ? "weak" : undefined}>
        {weak.length > 0
          ? translate(
              plural(
                weak.length,
                "{count} pair of colours has too little contrast.",
                "{count} pairs of colours have too little contrast.",
              ),
            )
          : t("All colours have enough contrast.")}
      </p>
      {showsSizes && (
        <fieldset>
          <legend>{t("Sizes")}</legend>
          {showsWeight && <LineWeightRow themes={themes} />}
          {sizes.map(([token, name]) => (
            <SizeRow key={token} themes={themes} token={token} name={name} />
          ))}
        </fieldset>
      )}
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
      {found.length === 0 && !showsSizes && <p>{t("No size or colour has such a name.")}</p>}
    </div>
  );
}

function ThemeTools({ themes }: Props): JSX.Element {
  const custom = themes.chosenCustom;
  const reset = async (): Promise<void> => {
    const text = t("All its colours and sizes go back to those of the theme that it is based on.");
    if (await confirmAction(t("Reset this theme?"), text, t("Reset"))) {
      themes.change(BUILT_IN_THEMES[themes.editable.base]);
    }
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
          choices={translated(themes.names)}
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
      <div class="theme-actions">
        {button(t("Import…"), async () => importThemes(themes, await pickFiles(".yml,.yaml,.zip")))}
        {button(t("Export"), () => exportTheme(themes))}
        {custom && button(t("Reset"), reset)}
        {custom && button(t("Delete"), remove)}
      </div>
    </>
  );
}
