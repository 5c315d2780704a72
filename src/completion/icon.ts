import { LabIcon } from '@jupyterlab/ui-components';

export const snippetIcon = new LabIcon({
  name: 'tabstops:snippet',
  svgstr: `<svg xmlns="http://www.w3.org/2000/svg" width="16" viewBox="0 0 24 24">
<path class="jp-icon3 jp-icon-selectable" fill="#616161" d="M3 3h18v12h-2V5H5v10H3zm0 14h2v2h2v2H3zm6 2h2v2H9zm4 0h2v2h-2zm4 0h2v-2h2v4h-4zM7 8h6v2H7zm3 4h7v2h-7z"/>
</svg>`
});

/** The icon in a row of a list. Its style draws it, since an SVG in each row makes a long list open later. */
export const rowIcon = Object.assign(snippetIcon.bindprops(), {
  element({ className = '' }: LabIcon.IProps = {}): HTMLElement {
    const node = document.createElement('span');
    node.className = `${className} jp-tabstops-RowIcon`;
    node.dataset.icon = snippetIcon.name;
    return node;
  }
});
