import { Check } from "lucide";
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { t } from "../../base/language/translate.ts";
import { Icon } from "../../ui/icon.tsx";
import type { Player } from "./player.ts";
import { Text } from "./text.tsx";
import type { Question } from "./tutorial.ts";

type Verdict = "none" | "wrong" | "right" | "shown";

interface Props {
  readonly question: Question;
  readonly player: Player;
}

export function QuestionForm({ question, player }: Props): JSX.Element {
  const id = useId();
  const [chosen, setChosen] = useState<readonly number[]>([]);
  const [typed, setTyped] = useState("");
  const [verdict, setVerdict] = useState<Verdict>("none");
  const { type, completed } = question;

  function submit(event: Event): void {
    event.preventDefault();
    if (completed) return;
    setVerdict(player.answer(question, type === "input" ? typed : chosen) ? "right" : "wrong");
  }

  function choose(index: number): void {
    const others = type === "choice" ? [] : chosen.filter((other) => other !== index);
    setChosen(type === "multichoice" && chosen.includes(index) ? others : [...others, index]);
    setVerdict("none");
  }

  function reveal(): void {
    player.reveal(question);
    setVerdict("shown");
  }

  return (
    <form class={completed ? "box question done" : "box question"} onSubmit={submit}>
      <fieldset>
        <legend id={id}>
          <Text of={question.content} />
        </legend>
        {type === "multichoice" && (
          <small lang={document.documentElement.lang}>{t("Choose all that apply.")}</small>
        )}
        {question.type === "input" ? (
          <input
            type="text"
            aria-labelledby={id}
            autocomplete="off"
            readOnly={completed}
            value={completed && verdict !== "right" ? question.answers[0] : typed}
            onInput={({ currentTarget }) => {
              setTyped(currentTarget.value);
              setVerdict("none");
            }}
          />
        ) : (
          question.choices.map((choice, index) => (
            <label key={index}>
              <input
                type={type === "choice" ? "radio" : "checkbox"}
                name={id}
                disabled={completed && !question.correct.includes(index)}
                checked={(completed ? question.correct : chosen).includes(index)}
                onClick={(event) => (completed ? event.preventDefault() : choose(index))}
              />
              <span>
                <Text of={choice} />
              </span>
            </label>
          ))
        )}
      </fieldset>
      <div class="button-row" lang={document.documentElement.lang}>
        {!completed && (
          <>
            <button type="submit" class="button">
              {t("Check answer")}
            </button>
            <button type="button" class="plain" onClick={reveal}>
              {t("Show me")}
            </button>
          </>
        )}
        <span role="status" class={`verdict ${verdict}`}>
          {completed && <Icon of={Check} />}
          {completed && (verdict === "right" ? t("That is right.") : t("This is the answer."))}
          {!completed && verdict === "wrong" && t("Not quite. Try again.")}
        </span>
      </div>
    </form>
  );
}
