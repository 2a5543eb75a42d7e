import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classNames } from '@/lib/class-names';
import { Link } from './link';
import styles from './button.module.css';

interface Look {
  variant?: 'default' | 'primary' | 'quiet' | 'danger' | 'link';
  small?: boolean;
  icon?: LucideIcon;
}

function classOf({ variant = 'default', small }: Look, extra?: string): string {
  return classNames(styles.button, styles[variant], small && styles.small, extra);
}

export type ButtonProps = Look & ComponentProps<'button'> & { busy?: boolean };

export function Button({
  variant,
  small,
  icon,
  busy,
  className,
  children,
  disabled,
  ...rest
}: ButtonProps): ReactNode {
  const Icon = busy ? LoaderCircle : icon;
  return (
    <button
      type="button"
      className={classOf({ variant, small }, className)}
      disabled={disabled || busy}
      {...rest}
    >
      {Icon && <Icon size={15} className={busy ? 'spin' : undefined} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className,
  ...rest
}: ButtonProps & { label: string; icon: LucideIcon }): ReactNode {
  return (
    <Button
      variant="quiet"
      aria-label={label}
      title={label}
      className={classNames(styles.square, className)}
      {...rest}
    />
  );
}

type ButtonLinkProps = Look & ComponentProps<'a'> & { href: string };

/** A link to a page of the app, or with `download` to a file, that looks like a button. */
export function ButtonLink({
  variant,
  small,
  icon: Icon,
  className,
  children,
  ...rest
}: ButtonLinkProps): ReactNode {
  const Anchor = rest.download ? 'a' : Link;
  return (
    <Anchor className={classOf({ variant, small }, className)} {...rest}>
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </Anchor>
  );
}
