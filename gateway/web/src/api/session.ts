import { modals } from '@mantine/modals';
import { notifications } from '@mantine/notifications';
import { ApiError } from '@/errors/ApiError';
import { showProblem } from '@/ui/notices';
import { Store } from '@/ui/Store';
import { queryClient } from './cache';
import { exchange } from './http';
import type { User } from './types';

const STORAGE_KEY = 'rowhouse.refresh-token';
/** A token is renewed when this share of its life has passed. */
const RENEW_AFTER = 0.8;

interface SignedIn {
  user: User;
  access_token: string;
  refresh_token?: string;
}

export const currentUser = new Store<User | null>(null);

let access: { token: string; renewAt: number } | undefined;
let renewal: Promise<string | undefined> | undefined;
let formerUser: User | undefined;

/** Whose sign-in ended while this page was open. */
export function lastSignedOut(): User | undefined {
  return formerUser;
}

function setUser(user: User | null): void {
  const before = currentUser.get();
  currentUser.set(user);
  if (before?.id === user?.id) return;
  notifications.clean();
  if (!before) return;
  formerUser = before;
  modals.closeAll();
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'session' });
}

export function startSession({ user, access_token, refresh_token }: SignedIn): void {
  if (refresh_token) localStorage.setItem(STORAGE_KEY, refresh_token);
  access = { token: access_token, renewAt: Date.now() + lifeOf(access_token) * RENEW_AFTER };
  setUser(user);
}

/** Measured from the token's own two times, so that a wrong clock in the browser does no harm. */
function lifeOf(token: string): number {
  const claims = JSON.parse(atob((token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/')));
  return (claims.exp - claims.iat) * 1000;
}

/** A fresh access token, or undefined if nobody is signed in. */
export async function accessToken(): Promise<string | undefined> {
  return access && Date.now() < access.renewAt ? access.token : renewAccessToken();
}

export function renewAccessToken(): Promise<string | undefined> {
  renewal ??= renew().finally(() => {
    renewal = undefined;
  });
  return renewal;
}

async function renew(): Promise<string | undefined> {
  const refresh_token = localStorage.getItem(STORAGE_KEY);
  try {
    if (refresh_token) startSession(await exchange('POST', '/user/token-refresh/', { body: { refresh_token } }));
    else forgetSession();
  } catch (cause) {
    // An outage is no reason to sign anybody out.
    if (!(cause instanceof ApiError) || ![400, 401].includes(cause.status)) throw cause;
    forgetSession();
  }
  return access?.token;
}

function forgetSession(): void {
  localStorage.removeItem(STORAGE_KEY);
  access = undefined;
  setUser(null);
}

export async function signIn(email: string, password: string): Promise<void> {
  startSession(await exchange('POST', '/user/token-auth/', { body: { email, password } }));
}

/** Runs work that ends this sign-in and starts another. A renewal meanwhile would be refused, and sign the user out. */
export async function replaceSession(work: () => Promise<void>): Promise<void> {
  await accessToken();
  const done = work();
  renewal = done
    .catch(() => undefined)
    .then(() => {
      renewal = undefined;
      return access?.token;
    });
  await done;
}

export async function signOut(destination = '/login'): Promise<void> {
  // The socket may tell of the end first. Renewing then would show a sign-in form that the new page wipes.
  renewal = Promise.resolve(undefined);
  const body = { refresh_token: localStorage.getItem(STORAGE_KEY) };
  await exchange('POST', '/user/token-blacklist/', { body }).catch((cause) =>
    showProblem('Only this browser was signed out', cause),
  );
  localStorage.removeItem(STORAGE_KEY);
  location.assign(destination);
}

/** Resumes the stored sign-in, and follows other tabs when they sign in or out. */
export async function resumeSession(): Promise<null> {
  window.onstorage = (event) => {
    if (event.key === STORAGE_KEY) location.reload();
  };
  await accessToken();
  return null;
}
