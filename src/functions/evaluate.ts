export function evaluate(
  name: string,
  _values: unknown[][][],
  _invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return Promise.reject(new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, `LFP.${name} is not ready.`));
}
