/** While one is, the menu's commands must not reach the window behind it. */
export const isDialogOpen = (): boolean => document.querySelector('.dialog') !== null;

export function selectAll({ target }: Event): void {
  if (target instanceof HTMLInputElement) target.select();
}
