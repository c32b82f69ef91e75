import { cpSync, globSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, matchesGlob, relative } from 'node:path';
import { scratchFolder } from '../support/process.ts';
import { ROOT, run, USERS_ENV } from './shell.ts';

const linesOf = (file) =>
  readFileSync(join(ROOT, file), 'utf8')
    .split('\n')
    .filter((line) => /^[^#]/.test(line));

/** As Docker reads .dockerignore: the last pattern that fits a path, or a folder above it, decides. */
function isIgnored(path) {
  const fits = (glob) => {
    // Node's wildcards pass over a leading dot, and Docker's do not.
    const [plainPath, plainGlob] = [path, glob].map((it) => it.replace(/(^|\/)\./g, '$1_'));
    return matchesGlob(plainPath, `${plainGlob}{,/**}`);
  };
  const last = linesOf('.dockerignore').findLast((line) => fits(line.replace(/^!/, '')));
  return path !== '' && last !== undefined && !last.startsWith('!');
}

function copy(words, stage, stages) {
  const from = /^--from=(.+)/.exec(words[0])?.[1];
  const root = from ? stages.get(from).root : ROOT;
  const target = join(stage.cwd, words.at(-1));
  for (const name of words.slice(from ? 1 : 0, -1)) {
    const source = join(root, name);
    const isIntoFolder = words.at(-1).endsWith('/') && statSync(source).isFile();
    cpSync(source, isIntoFolder ? join(target, basename(name)) : target, {
      recursive: true,
      verbatimSymlinks: true,
      filter: (path) => Boolean(from) || !isIgnored(relative(ROOT, path)),
    });
  }
}

/** Takes the Dockerfile's steps with a scratch folder for each stage, and gives the last stage. */
export async function buildImage() {
  const stages = new Map();
  let stage = null;
  for (const line of linesOf('Dockerfile')) {
    const [instruction, ...words] = line.split(' ');
    const steps = {
      FROM() {
        // In place of the base image: this Node, which is of the same version.
        if (words[0] !== `node:${process.versions.node}-slim`) throw new Error(`${line}: not ours`);
        const PATH = `${dirname(process.execPath)}:${USERS_ENV.PATH}`;
        stage = { root: scratchFolder(), env: { ...USERS_ENV, PATH } };
        stages.set(words[2], stage);
      },
      WORKDIR() {
        stage.cwd = join(stage.root, words[0]);
        mkdirSync(stage.cwd);
      },
      ENV() {
        for (const [name, value] of words.map((word) => word.split('='))) {
          stage.env[name] = value.replace(/^\//, `${stage.root}/`).replace('$PATH', stage.env.PATH);
        }
      },
      COPY: () => copy(words, stage, stages),
      RUN: () => run(['sh', '-c', words.join(' ')], { cwd: stage.cwd, env: stage.env }),
      USER: () => Object.assign(stage, { user: words[0] }),
      CMD: () => Object.assign(stage, { command: JSON.parse(words.join(' ')) }),
      EXPOSE() {},
    };
    await steps[instruction]();
  }
  return { ...stage, has: (pattern) => globSync(pattern, { cwd: stage.cwd }).length > 0 };
}
