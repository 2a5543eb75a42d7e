import { Client, PASSWORD } from './client.ts';

type RoleName = 'Owner' | 'Designer' | 'Reviewer' | 'Viewer';

export async function invitationToken(owner: Client, projectId: string, role: RoleName) {
  const { createInvitation } = await owner.query(
    'mutation ($projectId: ID!, $role: Role!) { createInvitation(projectId: $projectId, role: $role) { path } }',
    { projectId, role: role.toUpperCase() },
  );
  return new URL(createInvitation.path, owner.url).searchParams.get('token');
}

/** A new account, named after its role in the owner's project, signed in. */
export async function inviteNewcomer(owner: Client, projectId: string, name: RoleName, prefix = '') {
  const token = await invitationToken(owner, projectId, name);
  const email = `${prefix}${name.toLowerCase()}@example.test`;
  const client = new Client(owner.url);
  await client.query('mutation ($input: AccountInput!) { createAccount(input: $input) { projectId } }', {
    input: { token, name, email, password: PASSWORD },
  });
  return client.signIn(email);
}
