/**
 * The server's answer, unless it is down, failing or slower than `patience` milliseconds and there
 * is a copy to give instead.
 */
export async function answerOrCopy(
  answer: Promise<Response>,
  findCopy: () => Promise<Response | undefined>,
  patience: number,
): Promise<Response> {
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, patience));
  const response = await Promise.race([answer.catch(() => undefined), tooLate]);
  if (response && response.status < 500) return response;
  return (await findCopy()) ?? answer;
}
