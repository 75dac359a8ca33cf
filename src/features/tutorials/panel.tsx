import { Check, type IconNode, List, RefreshCw, Undo2 } from "lucide";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LANGUAGE_NAMES } from "../../base/language/languages.ts";
import { t } from "../../base/language/translate.ts";
import { Icon } from "../../ui/icon.tsx";
import { listings } from "./bundled.ts";
import type { OpenTutorial, TutorialController } from "./controller.ts";
import type { TutorialLanguage } from "./lesson.ts";
import { progressOf } from "./progress.ts";
import { StepElement } from "./step.tsx";
import { HasMaths, OwnFiles } from "./text.tsx";
import { tasksOf } from "./tutorial.ts";

interface Props {
  readonly controller: TutorialController;
  setLanguage(language: TutorialLanguage): void;
}

export function TutorialPanel(props: Props): JSX.Element {
  const { current } = props.controller;
  if (current) return <Playing {...props} current={current} />;
  return (
    <div class="tutorial">
      <header>
        <h2>{t("Tutorials")}</h2>
        <LanguageSwitch {...props} />
      </header>
      <div class="page">
        <TutorialList controller={props.controller} />
        <p class="aside">{t("To open your own tutorial, drop its folder or zip on the page.")}</p>
      </div>
    </div>
  );
}

function LanguageSwitch({ controller, setLanguage }: Props): JSX.Element {
  const other = controller.language === "en" ? "cs" : "en";
  return (
    <button type="button" class="plain language" lang={other} onClick={() => setLanguage(other)}>
      {LANGUAGE_NAMES[other]}
    </button>
  );
}

function TutorialList({
  controller,
  after,
}: {
  controller: TutorialController;
  after?: string;
}): JSX.Element {
  const all = listings(controller.language);
  return (
    <ul class="tutorial-list" lang={controller.language}>
      {all.slice(all.findIndex(({ id }) => id === after) + 1).map(({ id, title, description }) => (
        <li key={id}>
          <button
            type="button"
            class="plain"
            onClick={() => controller.editor.commands.run(`tutorial.start.${id}`)}
          >
            <strong>
              {title}
              {progressOf(id).isFinished && (
                <span role="img" aria-label={t("Done")}>
                  <Icon of={Check} />
                </span>
              )}
            </strong>
            {description}
          </button>
        </li>
      ))}
    </ul>
  );
}

function Tool({ icon, label, run }: { icon: IconNode; label: string; run(): void }): JSX.Element {
  return (
    <button type="button" class="plain icon-button" aria-label={label} title={label} onClick={run}>
      <Icon of={icon} />
    </button>
  );
}

function Playing({
  controller,
  setLanguage,
  current,
}: Props & { current: OpenTutorial }): JSX.Element {
  const { player, lesson } = current;
  const { commands } = controller.editor;
  const { step, index, isFinished, tutorial, task } = player;
  const count = tutorial.steps.length;
  const place = t("Step {number} of {count}", { number: index + 1, count });
  const tasks = tasksOf(step);
  const done = tasks.filter(({ completed }) => completed).length;
  const isBilingual = Object.keys(lesson.source.files).length > 1;
  const page = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    page.current?.scrollTo(0, 0);
    // Reading goes on from the top of the new step.
    if (page.current?.parentElement?.querySelector(":focus-visible")) page.current.focus();
  }, [step, isFinished]);
  useLayoutEffect(() => {
    if (done > 0) page.current?.querySelector(".current")?.scrollIntoView({ block: "nearest" });
  }, [task]);

  /** A button that has done its job disappears, and must not take the keyboard's place with it. */
  function keepFocus({ target, detail }: MouseEvent): void {
    if (detail > 0) return;
    setTimeout(
      () => (target as Element).isConnected || page.current?.focus({ preventScroll: true }),
    );
  }

  return (
    <div class="tutorial" onClickCapture={keepFocus}>
      <header>
        <h2>{tutorial.header.title}</h2>
        {isBilingual && <LanguageSwitch {...{ controller, setLanguage }} />}
        <Tool icon={Undo2} label={t("Restart step")} run={() => player.restartStep()} />
        <Tool
          icon={RefreshCw}
          label={t("Reload tutorial")}
          run={() => commands.run("tutorial.reload")}
        />
        <Tool icon={List} label={t("Leave tutorial")} run={() => commands.run("tutorial.close")} />
      </header>
      <progress max={count} value={index + 1} aria-label={place} />
      {player.isAway && (
        <div class="box away">
          {t("Another scene is open, so tasks are not checked.")}
          <button type="button" class="button" onClick={() => commands.run("tutorial.resume")}>
            {t("Return to the tutorial's scene")}
          </button>
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must scroll it */}
      <section ref={page} class="page" tabIndex={0} aria-label={place}>
        {isFinished ? (
          <>
            <h3>{t("Tutorial finished")}</h3>
            <p>{t("The scene is yours to play with.")}</p>
            {lesson.source.id && <TutorialList controller={controller} after={lesson.source.id} />}
          </>
        ) : (
          <OwnFiles.Provider value={lesson.source.folder}>
            <div
              key={`${index} ${lesson.language}`}
              lang={isBilingual ? lesson.language : ""}
              translate
            >
              <HasMaths.Provider value={tutorial.header.maths === true}>
                {step.content.map((element) => (
                  <StepElement key={element} {...{ element, player }} />
                ))}
              </HasMaths.Provider>
            </div>
          </OwnFiles.Provider>
        )}
      </section>
      <footer>
        <button
          type="button"
          class="button"
          disabled={index === 0 && !isFinished}
          onClick={() => player.back()}
        >
          {t("Previous")}
        </button>
        <span role="status">
          {place}
          {task !== undefined || done > 0 ? (
            <small>{t("Tasks done: {done} of {count}", { done, count: tasks.length })}</small>
          ) : null}
        </span>
        <button
          type="button"
          class={task ? "button" : "button primary"}
          title={task?.show && t("The tasks that are left will be done for you.")}
          disabled={!step.completed || isFinished}
          onClick={() => player.next()}
        >
          {index + 1 < count ? t("Next") : t("Finish")}
        </button>
      </footer>
    </div>
  );
}
