import * as v from "valibot";
import { CONVENTION_CHOICES, type Convention, OPENGL } from "../../../../components/convention.ts";
import { msg } from "../../../../components/message.ts";
import type { Fields } from "./fields.ts";

const MEMBERS = Object.keys(CONVENTION_CHOICES) as (keyof Convention)[];

export function readConvention(fields: Fields): Convention {
  const members = MEMBERS.map((key) => {
    const choices: readonly string[] = CONVENTION_CHOICES[key];
    const wanted = msg("one of {options}", { options: choices.join(", ") });
    return [key, fields.read(key, { schema: v.picklist(choices), wanted }) ?? OPENGL[key]];
  });
  return Object.fromEntries(members);
}

/** Nothing for the default. */
export function writeConvention(convention: Convention): Convention | undefined {
  return MEMBERS.every((key) => convention[key] === OPENGL[key]) ? undefined : convention;
}
