// Builds the Dockerfile with no Docker engine and no image registry. Every base image is replaced by a stand-in: a
// minimal Debian with this project's Node and the caller's npm.
import { copyFileSync, cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { INSTRUCTIONS } from "../cluster/dockerfile.ts";
import { run } from "../cluster/services.ts";
import { PROJECT_DIR } from "../harness/server-process.ts";

/** What npm needs to reach the same registry as the caller's does. */
const NPM_SETTINGS = ["registry", "proxy", "https-proxy", "noproxy", "strict-ssl"];
const NPM_CACHE = "/npm-cache";

/** The command that runs buildah with all its storage in this folder, and with no container runtime. */
export function buildahIn(folder: string): string[] {
  const storage = ["--storage-driver", "vfs", "--root", join(folder, "storage"), "--runroot", join(folder, "run")];
  return ["env", "BUILDAH_ISOLATION=chroot", "BUILDAH_FORMAT=docker", "buildah", ...storage];
}

export function buildImage(folder: string, name: string): void {
  if (process.getuid?.() !== 0) throw new Error("The image test needs root, because debootstrap does.");
  const buildah = (...args: string[]): string => run([...buildahIn(folder), ...args]).trim();
  const base = buildah("from", "scratch");
  const root = buildah("mount", base);
  installDebian(root);
  installNode(root);
  buildah("config", "--env", "PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin", base);
  buildah("commit", "--rm", base, "stand-in");
  const baseNames = INSTRUCTIONS.filter(([keyword]) => keyword === "FROM").map(([, rest]) => rest.split(" ")[0]!);
  buildah("tag", "stand-in", ...baseNames);

  const cache = npmSetting("cache");
  mkdirSync(cache, { recursive: true });
  buildah("build", "--pull-never", "--volume", `${cache}:${NPM_CACHE}`, "--tag", name, PROJECT_DIR);
}

/** Installs this machine's own release, from the mirror that its apt uses. */
function installDebian(root: string): void {
  const release = /^VERSION_CODENAME="?(\w+)/m.exec(readFileSync("/etc/os-release", "utf8"))?.[1] ?? "";
  const source = ["apt-get", "indextargets", "--format", "$(REPO_URI)", `Codename: ${release}`, "Component: main"];
  const [mirror] = run(source).split("\n");
  if (!mirror) throw new Error(`apt knows no mirror for "${release}": run apt-get update.`);
  const proxy = /'(.+)'/.exec(run(["apt-config", "shell", "PROXY", "Acquire::http::Proxy"]))?.[1];
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin`, ...(proxy && { http_proxy: proxy }) };
  run(["debootstrap", "--variant=minbase", release, root, mirror], PROJECT_DIR, env);
}

/** Lays out Node, npm and the user `node` as the official images do. */
function installNode(root: string): void {
  run(["chroot", root, "/usr/sbin/useradd", "--uid", "1000", "--create-home", "node"]);
  const prefix = join(root, "usr/local");
  copyFileSync(process.execPath, join(prefix, "bin/node"));
  const npmCli = realpathSync(run(["sh", "-c", "command -v npm"]).trim());
  cpSync(dirname(dirname(npmCli)), join(prefix, "lib/node_modules/npm"), { recursive: true, dereference: true });
  symlinkSync("../lib/node_modules/npm/bin/npm-cli.js", join(prefix, "bin/npm"));

  const settings = NPM_SETTINGS.map((key) => [key, npmSetting(key)]).filter(([, value]) => value);
  const certificates = npmSetting("cafile") || process.env.NODE_EXTRA_CA_CERTS;
  if (certificates) {
    copyFileSync(certificates, join(prefix, "etc/npm-ca.pem"));
    settings.push(["cafile", "/usr/local/etc/npm-ca.pem"]);
  }
  settings.push(["cache", NPM_CACHE], ["prefer-offline", "true"]);
  writeFileSync(join(prefix, "etc/npmrc"), settings.map((setting) => `${setting.join("=")}\n`).join(""));
}

function npmSetting(key: string): string {
  const value = run(["npm", "config", "get", key]).trim();
  return value === "null" ? "" : value;
}
