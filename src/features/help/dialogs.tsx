import "./shortcuts.css";
import { version } from "../../../package.json";
import { t, translate } from "../../base/language/translate.ts";
import { isCommand } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { openDialog } from "../../ui/dialog.tsx";
import { describeChord } from "../../ui/keys.ts";

export function showAbout(): void {
  void openDialog(t("About Framewise"), () => (
    <div class="prose">
      <p>
        {t(
          "Framewise {version} teaches 3D transformations. It runs in your browser and sends nothing anywhere.",
          { version },
        )}
      </p>
      <p>
        {t(
          "Its ideas, its nodes and its file format come from I3T, the Interactive Tool for Teaching Transformations of the Czech Technical University in Prague.",
        )}
      </p>
      <p>{t("The Czech, Russian and Ukrainian texts are model-translated.")}</p>
      <a href="THIRD-PARTY-NOTICES.txt" target="_blank" rel="noopener">
        {t("Licences of the libraries that it uses")}
      </a>
    </div>
  ));
}

/** Listed from the commands themselves, so it is never out of date. */
export function showShortcuts({ commands }: Editor): void {
  const keyed = commands
    .all()
    .filter(isCommand)
    .filter(({ keys }) => keys);
  const groups: [string, RegExp][] = [
    [t("Editing"), /^(edit|transform|cycle)\./],
    [t("Workspace"), /^view\./],
    [t("Scene View"), /^scene\./],
    [t("Tracking"), /^tracking\./],
    [t("Files and windows"), /./],
  ];
  const groupOf = (id: string): string | undefined =>
    groups.find(([, pattern]) => pattern.test(id))?.[0];
  void openDialog(t("Keyboard shortcuts"), () => (
    <div class="prose shortcuts">
      {groups.map(([title]) => (
        <section key={title}>
          <h3>{title}</h3>
          <table>
            <tbody>
              {keyed
                .filter(({ id }) => groupOf(id) === title)
                .map(({ id, label, path = [], keys = [] }) => (
                  <tr key={id}>
                    <th scope="row">{[...path, label].map(translate).join(": ")}</th>
                    <td>{keys.map((chord) => describeChord(chord)).join(", ")}</td>
                  </tr>
                ))}
            </tbody>
          </table>
        </section>
      ))}
    </div>
  ));
}
