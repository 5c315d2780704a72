/**
 * Lets files from outside the browser be dropped on an element, which shows
 * `hint` during the drag.
 */
export function acceptFiles(
  node: HTMLElement,
  hint: string,
  onDrop: (files: File[]) => void
): void {
  const onDrag = (event: DragEvent) => {
    const { type, dataTransfer, relatedTarget } = event;
    if (!dataTransfer?.types.includes('Files')) {
      return;
    }
    // The browser would leave the page to show the file.
    event.preventDefault();
    event.stopPropagation();
    if (type === 'dragenter' || type === 'dragover') {
      dataTransfer.dropEffect = 'copy';
      node.dataset.dropHint = hint;
    } else if (type === 'drop' || !node.contains(relatedTarget as Node)) {
      delete node.dataset.dropHint;
    }
    if (type === 'drop') {
      onDrop(Array.from(dataTransfer.files));
    }
  };
  for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
    node.addEventListener(type, onDrag);
  }
}
