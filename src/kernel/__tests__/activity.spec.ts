import { Activity, PROBE_ID } from '../activity';

const header = (msg_id: string, msg_type = 'execute_request') => ({
  msg_id,
  msg_type
});

function answered() {
  const activity = new Activity();
  Object.assign(activity, { report: {}, run: { isDone: true } });
  const hear = (msg_type, parent_header, content = {}) =>
    activity.noteMessage(
      { header: { msg_type }, parent_header, content },
      false
    );
  return {
    activity,
    hear,
    send: request =>
      activity.noteMessage({ header: request, content: {} }, true),
    status: (execution_state, request) =>
      hear('status', request, { execution_state })
  };
}

it('knows of a cell that waits, whatever the status says', () => {
  const { activity, send, status, hear } = answered();
  send(header('one'));
  send(header('two'));
  status('idle', header('one'));
  status('idle', header('subshell', 'comm_msg'));
  expect([[...activity.running], activity.run]).toEqual([['two'], null]);
  hear('execute_reply', header('two'));
  expect(activity.running.size).toBe(0);
});

it("counts another client's cell as an execution, but not its probe or a widget", () => {
  const { activity, status } = answered();
  status('busy', header(`${PROBE_ID}1`));
  status('busy', header('tab', 'complete_request'));
  status('busy', header('slider', 'comm_msg'));
  expect([...activity.running]).toEqual(['slider']);
  expect(activity.run).not.toBeNull();
  status('busy', header('cell'));
  expect(activity.run).toBeNull();
});

it('forgets the answer when another client restarts the kernel', () => {
  const { activity, status } = answered();
  status('busy', header('restart', 'shutdown_request'));
  expect(activity.report).toBeNull();
});

it('knows while the debugger pauses on raised exceptions', () => {
  const activity = new Activity();
  const pausesAfter = (command, filters?) => {
    const content = { command, arguments: { filters } };
    activity.noteMessage(
      { header: header('d', 'debug_request'), content },
      true
    );
    return activity.isPausing;
  };
  expect(pausesAfter('setExceptionBreakpoints', ['uncaught'])).toBe(false);
  expect(pausesAfter('setExceptionBreakpoints', ['raised'])).toBe(true);
  expect(pausesAfter('variables')).toBe(true);
  expect(pausesAfter('disconnect')).toBe(false);
});

it.each([
  ['%reset -f', null],
  ['%reset -f out', {}],
  ['x = 1', {}]
])('after %j, the last report is %j', (code, report) => {
  const { activity } = answered();
  activity.noteMessage({ header: header('one'), content: { code } }, true);
  expect(activity.report).toEqual(report);
});
