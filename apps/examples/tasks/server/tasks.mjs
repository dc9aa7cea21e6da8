const TEAMS = ['Billing', 'Data', 'Identity', 'Mobile', 'Platform', 'Search', 'Security'];
const LONGEST_TITLE = 80;

/** The tasks, which last as long as the process. Each route gives a status and a body. */
export function createTasks() {
  let tasks = [
    { title: 'Rotate the signing keys', team: 'Security', priority: 'high', status: 'Pending' },
    {
      title: 'Raise the memory of mailer',
      team: 'Platform',
      priority: 'normal',
      status: 'Pending',
    },
    { title: 'Rebuild the search index', team: 'Search', priority: 'normal', status: 'Done' },
  ];
  const open = () => tasks.filter(({ status }) => status !== 'Done');
  const urgent = () => open().filter(({ priority }) => priority === 'high');

  function check({ title, team, priority }) {
    const errors = {};
    if (!title) errors.title = 'Give it a title.';
    else if (title.length > LONGEST_TITLE) errors.title = `Keep it to ${LONGEST_TITLE} characters.`;
    else if (open().some((task) => task.title === title))
      errors.title = 'This task is already open.';
    if (team && !TEAMS.includes(team)) errors.team = 'There is no such team.';
    if (priority !== 'normal' && priority !== 'high') errors.priority = 'Choose normal or high.';
    return errors;
  }

  function create({ body }) {
    const { title = '', team = '', priority = 'normal' } = body ?? {};
    const task = { title: String(title).trim(), team, priority, status: 'Pending' };
    const errors = check(task);
    if (Object.keys(errors).length > 0) return [422, { message: 'It was not created.', errors }];
    tasks.push(task);
    return [201, { message: 'Created.' }];
  }

  function finish() {
    const [next] = [...urgent(), ...open()];
    if (!next) return [409, { message: 'No task is open.' }];
    next.status = 'Done';
    return [200, { message: `Finished: ${next.title}` }];
  }

  function clear() {
    const count = tasks.length - open().length;
    tasks = open();
    return [200, { message: `${count} deleted.` }];
  }

  function teams({ query }) {
    const typed = (query.get('q') ?? '').toLowerCase();
    const found = TEAMS.filter((team) => team.toLowerCase().includes(typed));
    return [200, found.map((team) => ({ value: team, label: team }))];
  }

  const counts = () => ({
    open: open().length,
    high: urgent().length,
    done: tasks.length - open().length,
  });
  const routes = new Map([
    ['GET /api/tasks', () => [200, { items: tasks }]],
    ['GET /api/counts', () => [200, counts()]],
    ['GET /api/teams', teams],
    ['POST /api/tasks', create],
    ['POST /api/tasks/finish', finish],
    ['DELETE /api/tasks/done', clear],
  ]);
  return { routes, open };
}
