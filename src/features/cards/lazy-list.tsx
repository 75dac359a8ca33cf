import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { msg } from "../../../components/message.ts";
import type { CardsFormProps, CardsForm as Form } from "./list.tsx";

/** The author's list of cards. Its code is fetched when it first shows. */
export function CardsForm(props: CardsFormProps): JSX.Element | null {
  const [loaded, setLoaded] = useState<{ CardsForm: typeof Form } | null>(null);
  useEffect(() => {
    import("./list.tsx").then(setLoaded, () =>
      props.editor.notify(
        "error",
        msg("This window could not be loaded. Check the connection and open it again."),
      ),
    );
  }, []);
  return loaded && <loaded.CardsForm {...props} />;
}
