import React, { useEffect, useMemo, useState } from 'react';
import { languageIds } from '../../languages/names';
import { readPasted } from '../../library/import/pasted';
import { draftOf, finished } from '../../authoring/draft';
import type { Edit } from '../../authoring/edit';
import { guardWrite } from '../../base/guard-write';
import {
  type ClashAnswers,
  needsReview,
  planImport,
  runImport,
  withLanguages
} from '../../authoring/import';
import { trans } from '../../base/translation';
import type { FormContext } from '../form/context';
import { presentText, reportImport } from './report';
import { ProblemList, Review } from './review';

/** What the form shows and does in place of Save, while its body is a snippet file. */
export interface PastedFile {
  readonly notice: JSX.Element;
  readonly isFaulty: boolean;
  /** Imports the file, and then calls `onDone`. */
  add(onDone: () => void): Promise<void>;
}

function read({ draft, original }: Edit) {
  // If this body is already stored, the user has chosen before to keep it as
  // one snippet.
  const isKept = !!original && draftOf('', original.entry).body === draft.body;
  return isKept ? null : readPasted(draft.body);
}

export function usePastedFile(
  context: FormContext,
  edit: Edit
): PastedFile | null {
  const { store, library } = context;
  const file = useMemo(() => read(edit), [edit.draft.body]);
  const [answers] = useState<ClashAnswers>(() => new Map());
  useEffect(() => void (file && library.load()), [!file]);
  if (!file) {
    return null;
  }
  const { problems } = file;
  const stored = store.list();
  const languages = languageIds(finished(edit.draft.scope));
  const snippets = withLanguages(file.snippets, languages, stored, library);
  const faults = problems.filter(({ isWarning }) => !isWarning);
  const isFaulty = faults.length > 0;
  const plan = planImport(isFaulty ? [] : snippets, stored, library);
  const notice = (
    <div role="status">
      <div
        className="jp-TabstopsForm-message"
        data-level={isFaulty ? 'error' : 'info'}
      >
        {isFaulty
          ? trans.__(
              'This looks like a snippet file with a fault. Mend it to import it.'
            )
          : trans._n(
              'This looks like a file with %1 snippet.',
              'This looks like a file with %1 snippets.',
              snippets.length
            )}{' '}
        {plan.present > 0 && presentText(plan.present)}
      </div>
      {isFaulty && <ProblemList problems={faults} />}
      {needsReview(plan) && <Review plan={plan} answers={answers} />}
    </div>
  );
  const write = async () =>
    reportImport(await runImport(snippets, answers, context), problems);
  return {
    notice,
    isFaulty,
    add: onDone =>
      guardWrite(edit, async () => {
        if (!isFaulty && (await edit.importBody(write))) {
          onDone();
        }
      })
  };
}
