/** Opens the browser's file chooser, which it allows only just after a key or a click. */
export function chooseFiles(): Promise<File[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.hidden = true;
  // An input that is not in the page may be garbage-collected before it reports
  // the files.
  document.body.append(input);
  return new Promise(resolve => {
    input.onchange = input.oncancel = () => {
      input.remove();
      resolve(Array.from(input.files ?? []));
    };
    input.click();
  });
}
