type Log = (domain: number, tag: string, format: string, ...args: unknown[]) => void;

function logTo(level: 'debug' | 'info' | 'warn' | 'error'): Log {
  return (_domain, tag, format, ...args) => {
    const message = String(format).replace(/%(?:\{(public|private)\})?[sdifoO]/g, (_, privacy) => {
      const value = args.shift();
      return privacy === 'public' ? String(value) : '<private>';
    });
    console[level](`${tag}: ${message}`);
  };
}

/** `@ohos.hilog`, which writes to the console. As on a device, an argument shows only if its place is `%{public}`. */
export const hilog = {
  LogLevel: { DEBUG: 3, INFO: 4, WARN: 5, ERROR: 6, FATAL: 7 },
  debug: logTo('debug'),
  info: logTo('info'),
  warn: logTo('warn'),
  error: logTo('error'),
  fatal: logTo('error'),
  isLoggable: (): boolean => true,
};
