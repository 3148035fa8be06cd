/** Whether a key press is the one that an accelerator such as `CmdOrCtrl+Shift+Z` names. */
export function matchesKeys(event: KeyboardEvent, keys: string): boolean {
  const parts = keys.split('+');
  const key = parts[parts.length - 1].toLowerCase();
  const pressed = event.key.replace('Arrow', '').replace('+', '=').toLowerCase();
  // Some layouts need Shift for digits and signs, and some have no Latin letters at all.
  const isLetter = /^[a-z]/.test(key);
  const isSameKey = pressed === key || (/[^ -~]/.test(pressed) && event.code.toLowerCase() === `key${key}`);
  return (
    isSameKey &&
    parts.includes('CmdOrCtrl') === (event.ctrlKey || event.metaKey) &&
    parts.includes('Alt') === event.altKey &&
    (!isLetter || parts.includes('Shift') === event.shiftKey)
  );
}
