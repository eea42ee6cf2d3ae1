import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './set-up.js';

/** Debian asks this script before it starts a service, and 101 means no. */
const POLICY = '/usr/sbin/policy-rc.d';

/** The path of a program, also among those that are on root's PATH alone. */
export function findProgram(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin', '/sbin'];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** Installs Debian packages without starting their services, now or at boot. Says whether it could. */
export function installSystemPackages(names) {
  if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) return false;
  const hasPolicy = existsSync(POLICY);
  if (!hasPolicy) writeFileSync(POLICY, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  try {
    const install = `apt-get update && apt-get install -y --no-install-recommends ${names.join(' ')}`;
    if (!attempt(install, { DEBIAN_FRONTEND: 'noninteractive' })) return false;
  } finally {
    if (!hasPolicy) rmSync(POLICY);
  }
  for (const name of names) {
    const link = `/etc/systemd/system/multi-user.target.wants/${name}.service`;
    if (existsSync(link)) rmSync(link);
    if (existsSync(`/etc/init.d/${name}`)) attempt(`update-rc.d ${name} disable`);
  }
  return true;
}
