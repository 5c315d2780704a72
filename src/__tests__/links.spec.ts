import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const REPOSITORY = join(__dirname, '../..');
const pages = [
  'README.md',
  'examples/extension/README.md',
  'examples/pack/README.md',
  ...readdirSync(join(REPOSITORY, 'docs'), { recursive: true })
    .map(name => join('docs', String(name)))
    .filter(name => name.endsWith('.md'))
];

/** A page without its blocks of code, which hold neither headings nor links. */
function prose(page: string): string {
  return readFileSync(join(REPOSITORY, page), 'utf8').replace(
    /^ *```[^`\n]*\n[^]*?^ *```$/gm,
    ''
  );
}

/** The anchors that GitHub gives a page's headings, but for those of repeated headings. */
function anchors(page: string): string[] {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-')
  );
}

function resolves(page: string, link: string): boolean {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return (
    existsSync(join(REPOSITORY, target)) &&
    (anchor === undefined || anchors(target).includes(anchor))
  );
}

it.each(pages)('%s has no broken link', page => {
  const links = [
    ...prose(page)
      .replace(/(`+).*?\1/g, '')
      .matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)
  ].map(([, link]) => link);
  expect(links.filter(link => !resolves(page, link))).toEqual([]);
});
