export function stoppedBy(reason: string): string {
  return `The script was stopped: ${reason}`;
}

/** Whether the script hit a limit, as opposed to making a mistake that other inputs may avoid. */
export function isStop({ message }: { readonly message: string }): boolean {
  return message.startsWith(stoppedBy(""));
}
