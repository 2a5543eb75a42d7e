import { randomUUID } from 'node:crypto';
import { cursorAt } from '../../server/projects/cursor.ts';
import { PASSWORD } from '../support/client.ts';
import {
  administrators,
  type Caller,
  contributors,
  designers,
  everyone,
  owners,
  people,
  projectPeople,
  readers,
  reviewers,
  signedIn,
} from './callers.ts';
import { basis, forcesTable, member, projectFile, study, type World } from './world.ts';

/** Who may call, and arguments with which the call succeeds for them. */
export type Rule = [allowed: Caller[], argumentsIn?: (world: World) => object | Promise<object>];

const inProject =
  (more: object = {}) =>
  ({ projectId }: World) => ({ projectId, ...more });
const ofProject =
  (more: object = {}) =>
  ({ projectId }: World) => ({ id: projectId, ...more });
const onMember =
  (more: object = {}) =>
  ({ memberId }: World) => ({ memberId, ...more });
const withBuilding = async (world: World) => ({ projectId: await world.withBuilding() });
const withColumn = (world: World) => world.columnId().then(() => ({ projectId: world.projectId }));
const edited = { ...member, steel: 'CA-60' };

export const queryRules: Record<string, Rule> = {
  me: [everyone],
  needsSetup: [everyone],
  invitation: [everyone, async (world) => ({ token: await world.invitationToken() })],
  users: [administrators],
  accountAuditLog: [administrators],
  projectPeople: [readers, inProject()],
  auditLog: [readers, inProject()],
  invitations: [owners, inProject()],
  apiTokens: [projectPeople, inProject()],

  projects: [signedIn],
  projectFileSchema: [signedIn],
  fieldOutlines: [signedIn],
  usualLoads: [signedIn],
  checks: [readers, inProject()],
  project: [readers, ofProject()],
  member: [readers, ({ memberId }) => ({ id: memberId })],
  previewBasis: [readers, inProject({ basis })],
  previewMember: [readers, inProject({ definition: member })],
  run: [readers, async (world) => ({ id: await world.runId() })],
  verification: [readers, async (world) => ({ id: await world.verificationId() })],
  issue: [readers, async (world) => ({ id: await world.issueId() })],
  report: [readers, async (world) => ({ id: await world.reportId() })],
  tableImport: [designers, async (world) => ({ id: await world.importId() })],
  study: [readers, async (world) => ({ id: await world.studyId() })],
  designRun: [readers, async (world) => ({ id: await world.designId() })],
  inbox: [people],
  unreadCount: [people],
};

const accountRules: Record<string, Rule> = {
  createAccount: [
    everyone,
    async (world) => ({
      input: {
        token: await world.invitationToken(),
        name: 'Viewer',
        email: `${randomUUID()}@example.test`,
        password: PASSWORD,
      },
    }),
  ],
  resetPassword: [everyone, async (world) => ({ token: await world.resetToken(), password: PASSWORD })],
  acceptInvitation: [people, async (world) => ({ token: await world.invitationToken() })],
  createPasswordReset: [administrators, ({ cast }) => ({ userId: cast.bystander.userId })],
  setAdministrator: [
    administrators,
    ({ cast }) => ({ userId: cast.bystander.userId, isAdministrator: true }),
  ],
  createInvitation: [owners, inProject({ role: 'OWNER' })],
  revokeInvitation: [owners, async (world) => ({ id: await world.invitationId() })],
  setRole: [owners, ({ projectId, cast }) => ({ projectId, userId: cast.viewer.userId, role: 'OWNER' })],
  removePerson: [owners, ({ projectId, cast }) => ({ projectId, userId: cast.author.userId })],
  createApiToken: [
    projectPeople,
    ({ projectId }) => ({ input: { projectId, name: 'Robot', scope: 'READ' } }),
  ],
  revokeApiToken: [owners, async (world) => ({ id: await world.apiTokenId() })],
};

const designRules: Record<string, Rule> = {
  createProject: [people, () => ({ name: 'Bridge', exposureClass: 'II' })],
  createProjectFromFile: [people, () => ({ file: projectFile })],
  createExampleProject: [people],
  updateProject: [owners, ofProject({ allowSelfApproval: true })],
  archiveProject: [owners, ofProject()],
  updateBasis: [designers, inProject({ baseVersion: 1, basis: { exposureClass: 'III' } })],
  editPlan: [
    designers,
    ({ projectId, memberId }) => ({ projectId, removed: [{ id: memberId, baseRevision: 1 }] }),
  ],
  createMember: [designers, inProject({ definition: { ...member, name: 'S2' } })],
  updateMember: [designers, ({ memberId }) => ({ id: memberId, baseRevision: 1, definition: edited })],
  editMembers: [
    designers,
    ({ memberId }) => ({ members: [{ id: memberId, baseRevision: 1 }], addTags: ['core'] }),
  ],
  duplicateMembers: [designers, ({ memberId }) => ({ copies: [{ id: memberId, name: 'S2' }] })],
  restoreRevision: [designers, ({ memberId }) => ({ id: memberId, baseRevision: 1, revision: 1 })],
  archiveMembers: [designers, ({ memberId }) => ({ ids: [memberId] })],
  upsertMembers: [designers, inProject({ definitions: [edited] })],
  upsertForces: [designers, inProject({ members: [{ name: member.name, forces: [] }] })],
  createImport: [designers, inProject({ text: forcesTable })],
  previewImport: [designers, async (world) => ({ id: await world.importId() })],
  applyImport: [
    designers,
    async (world) => ({ id: await world.importId(), previewId: await world.previewId() }),
  ],
  discardImport: [designers, async (world) => ({ id: await world.importId() })],
  startStudy: [contributors, inProject({ definition: study })],
  cancelStudy: [contributors, async (world) => ({ id: await world.studyId() })],
  analyseBuilding: [contributors, withBuilding],
  cancelAnalysis: [contributors, withBuilding],
  startDesign: [contributors, ({ projectId, memberId }) => ({ projectId, memberIds: [memberId] })],
  cancelDesign: [contributors, async (world) => ({ id: await world.designId() })],
  applyDesign: [designers, async (world) => ({ id: await world.designId() })],
  startRun: [contributors, inProject()],
  cancelRun: [contributors, async (world) => ({ id: await world.runId() })],
};

const reviewRules: Record<string, Rule> = {
  approve: [
    reviewers,
    async (world) => ({ verificationId: await world.verificationId(), justification: 'Checked apart.' }),
  ],
  approveAll: [reviewers, async (world) => ({ verificationIds: [await world.verificationId()] })],
  requestChanges: [
    reviewers,
    async (world) => ({ verificationId: await world.verificationId(), note: 'More steel.' }),
  ],
  assignReviewer: [
    contributors,
    ({ memberId, cast }) => ({ memberIds: [memberId], reviewerId: cast.reviewer.userId }),
  ],
  startThread: [contributors, onMember({ body: 'Why?' })],
  replyToThread: [contributors, async (world) => ({ threadId: await world.threadId(), body: 'Because.' })],
  resolveThread: [contributors, async (world) => ({ id: await world.threadId() })],
  markPresence: [projectPeople, onMember()],
  clearPresence: [projectPeople, onMember()],
  markRead: [people],
  createIssue: [
    ['reviewer', 'designer', 'owner'],
    (world) => world.runId().then(() => ({ projectId: world.projectId, name: 'Final' })),
  ],
  startReport: [readers, (world) => world.runId().then(() => ({ projectId: world.projectId }))],
};

export const mutationRules = { ...accountRules, ...designRules, ...reviewRules };

export const subscriptionRules: Record<string, Rule> = {
  projectChanged: [readers, inProject({ since: cursorAt(-1) })],
  inboxChanged: [people],
};

const tables = (paths: string[], rule: Rule) =>
  Object.fromEntries(
    paths.flatMap((path) => ['csv', 'xlsx'].map((format) => [`get ${path}.${format}`, rule])),
  );

/** The arguments are the path's parameters, and `body` for an upload. */
export const routeRules: Record<string, Rule> = {
  ...tables(
    ['results', 'foundation-loads', 'steel'].map((name) => `/api/projects/:projectId/${name}`),
    [readers, inProject()],
  ),
  ...tables(['/api/templates/members', '/api/templates/forces'], [signedIn]),
  ...tables(['/api/studies/:id/cases'], [readers, async (world) => ({ id: await world.studyId() })]),
  'get /api/projects/:projectId/project.json': [readers, inProject()],
  'get /api/projects/:projectId/building.ifc': [readers, withBuilding],
  'get /api/projects/:projectId/archive.zip': [owners, inProject()],
  'post /api/projects/restore': [people, () => ({ body: JSON.stringify(projectFile) })],
  'post /api/projects/:projectId/imports': [designers, inProject({ body: forcesTable })],
  'get /api/members/:id/drawing.pdf': [readers, async (world) => ({ id: await world.columnId() })],
  'get /api/members/:id/drawing.dxf': [readers, async (world) => ({ id: await world.columnId() })],
  'get /api/projects/:projectId/drawings.pdf': [readers, withColumn],
  'get /api/projects/:projectId/drawings.zip': [readers, withColumn],
  'get /api/members/:id/report.pdf': [readers, (world) => world.runId().then(() => ({ id: world.memberId }))],
  'get /api/reports/:id/volumes/:number.pdf': [
    readers,
    async (world) => ({ id: await world.reportId(), number: 1 }),
  ],
};
