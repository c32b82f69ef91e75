/** Whether a run of this workflow decides an application. */
export function isUnderwriting(workflow: string): boolean {
  return workflow === 'underwriting' || workflow === 'contest';
}

export function isLendersOwn(workflow: string): boolean {
  return !isUnderwriting(workflow) && workflow !== 'drafting';
}
