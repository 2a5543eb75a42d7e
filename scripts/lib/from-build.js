// A module hook that loads the build where a benchmark imports the source, since tsx's code is slower than what users run.
const [source, build] = ['server', 'dist'].map((folder) => new URL(`../../${folder}/`, import.meta.url).href);

export function resolve(specifier, context, next) {
  const url = specifier.startsWith('.') ? new URL(specifier, context.parentURL).href : specifier;
  return next(
    url.startsWith(source) ? url.replace(source, build).replace(/\.ts$/, '.js') : specifier,
    context,
  );
}
