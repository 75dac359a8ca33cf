import { Check, Lightbulb } from "lucide";
import type { JSX } from "preact";
import { t } from "../../base/language/translate.ts";
import { Icon } from "../../ui/icon.tsx";
import type { Player } from "./player.ts";
import { QuestionForm } from "./question.tsx";
import { Text } from "./text.tsx";
import type { Element, Hint, Task } from "./tutorial.ts";

function TaskBox({ task, player }: { task: Task; player: Player }): JSX.Element {
  const isCurrent = task === player.task;
  const { lang } = document.documentElement;
  return (
    <div class={`box task${task.completed ? " done" : ""}${isCurrent ? " current" : ""}`}>
      <span
        class="tick"
        role="img"
        lang={lang}
        aria-label={task.completed ? t("Done") : t("To do")}
      >
        {task.completed && <Icon of={Check} />}
      </span>
      <div>
        <Text of={task.content} />
        {isCurrent && task.show && !player.isAway && (
          <button type="button" class="button" lang={lang} onClick={() => player.showMe()}>
            {t("Show me")}
          </button>
        )}
      </div>
    </div>
  );
}

function HintBox({ hint, player }: { hint: Hint; player: Player }): JSX.Element {
  function toggle(): void {
    hint.expanded = !hint.expanded;
    if (hint.expanded) player.logEvent(`hint: ${hint.content}`);
    player.announce();
  }
  const { lang } = document.documentElement;
  return (
    <div class="tip">
      <button
        type="button"
        class="plain"
        lang={lang}
        aria-expanded={hint.expanded}
        onClick={toggle}
      >
        <Icon of={Lightbulb} />
        {t("Hint")}
      </button>
      {hint.expanded && (
        <p>
          <Text of={hint.content} />
        </p>
      )}
    </div>
  );
}

interface Props {
  readonly element: Element;
  readonly player: Player;
}

export function StepElement({ element, player }: Props): JSX.Element {
  switch (element.type) {
    case "headline":
      return (
        <h3>
          <Text of={element.content} />
        </h3>
      );
    case "explanation":
      return (
        <p>
          <Text of={element.content} />
        </p>
      );
    case "task":
      return <TaskBox task={element} player={player} />;
    case "hint":
      return <HintBox hint={element} player={player} />;
    default:
      return <QuestionForm question={element} player={player} />;
  }
}
