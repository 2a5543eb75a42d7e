import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '../../support/client.ts';
import type { newProjectFrom } from '../../support/projects.ts';
import { elapsedMs } from '../measure.ts';

export type Project = Awaited<ReturnType<typeof newProjectFrom>>;

const CLIENTS = 50;

const PAGE = `query ($id: ID!, $storey: String!, $most: Float) {
  project(id: $id) {
    members(filter: { storeys: [$storey], maxUtilisation: $most }, sort: SEVERITY, descending: true, first: 50) {
      pageInfo { hasNextPage endCursor }
      nodes { id name kind storey revisionNumber status utilisation loadUtilisation reviewState verificationId }
    }
  }
}`;

/** Plain node:http, since the clients share the two cores with the server and fetch costs several times as much. */
async function readPage({ url, headers }: Client, agent: Agent, variables: object) {
  const options = { method: 'POST', agent, headers: { ...headers, 'content-type': 'application/json' } };
  const chunks = await new Promise<Buffer[]>((resolve, reject) =>
    request(`${url}/graphql`, options, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk) => chunks.push(chunk)).on('end', () => resolve(chunks));
    })
      .on('error', reject)
      .end(JSON.stringify({ query: PAGE, variables })),
  );
  const reply = Buffer.concat(chunks).toString();
  if (JSON.parse(reply).data?.project.members.nodes.length !== 50) throw new Error(reply);
}

/**
 * The times in ms of the pages that 50 clients read, each resting `restMs` between two, until `until` settles. They read
 * the same 40 storeys, unless `allDifferent` gives each request a filter of its own, which leaves no member out.
 */
export async function pageTimes(
  client: Client,
  id: string,
  restMs: number,
  until: Promise<unknown>,
  allDifferent = false,
) {
  const agent = new Agent({ keepAlive: true });
  const times: number[] = [];
  let isOver = false;
  async function browse(_: unknown, index: number) {
    await sleep((restMs * index) / CLIENTS);
    for (let turn = index; !isOver; turn++) {
      const most = allDifferent ? 1000 + turn * CLIENTS + index : null;
      times.push(
        await elapsedMs(() => readPage(client, agent, { id, storey: `Level ${1 + (turn % 40)}`, most })),
      );
      if (restMs > 0) await sleep(restMs);
    }
  }
  await Promise.all([...Array.from({ length: CLIENTS }, browse), until.finally(() => (isOver = true))]);
  agent.destroy();
  return times;
}

/** The times in ms from sending an edit of a column until a subscriber, told of it, has read the new result. */
export async function editTimes(client: Client, project: Project, count: number) {
  const events = client.subscribe(
    'subscription ($id: ID!, $since: String) { projectChanged(projectId: $id, since: $since) { kind memberIds } }',
    { id: project.id },
  );
  const times: number[] = [];
  let event = events.next();
  await sleep(500);
  for (let index = 1; index <= count; index++) {
    const { id, name, definition } = await project.member(`P${index}`);
    const seen = async () => {
      await project.edit({ ...definition, lengthM: definition.lengthM + 0.01 });
      for (;;) {
        const { kind, memberIds } = (await event).projectChanged;
        event = events.next();
        if (kind === 'RESULTS' && memberIds?.includes(id) && (await project.member(name)).status) return;
      }
    };
    times.push(await elapsedMs(seen));
    await sleep(200);
  }
  event.catch(() => {});
  await events.close();
  return times;
}

/** From `startRun` until every result is stored. */
export async function timedRun(client: Client, project: Project) {
  const start = performance.now();
  let run = await project.startRun();
  while (run.state !== 'COMPLETED') {
    if (run.state === 'FAILED') throw new Error('The run failed.');
    await sleep(200);
    ({ run } = await client.query('query ($id: ID!) { run(id: $id) { id state computed } }', run));
  }
  return { seconds: (performance.now() - start) / 1000, computed: run.computed as number };
}
