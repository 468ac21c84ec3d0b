import { isValidElement, useInsertionEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { portalTo } from '../../host-config/portal';
import { aside, surround } from '../../src/kinds/overlay/aside';
import type { Node } from '../../src/tree/node';
import { isRecord } from '../../src/values/parser';
import { Text } from '../Text';
import type { Link } from '../bind';
import type { ContainerProps } from '../common-props';
import { hostType } from '../host-component';
import { Built } from './Layer';
import type { AsideOptions, BindProps } from './bind-props';

const Host = /* @__PURE__ */ hostType<ContainerProps>(aside);

/** Beyond the `zIndex` of any child. */
const LEVEL = 1e6;

interface AsideProps {
  readonly link: Link;
  readonly content: BindProps['overlay'];
  readonly under?: boolean;
}

function isOptions(content: BindProps['overlay']): content is AsideOptions {
  return isRecord(content) && !isValidElement(content) && 'builder' in content;
}

/** What `overlay` or `background` shows. */
export function Aside({ link, content, under = false }: AsideProps): ReactNode {
  const [node, setNode] = useState<Node>();
  useInsertionEffect(() => void Object.assign(link, { surround }));
  useLayoutEffect(() => setNode(link.node), [link]);
  const { builder, align, offset }: AsideOptions = isOptions(content) ? content : { builder: content };
  return (
    node &&
    portalTo(
      node,
      <Host
        zIndex={under ? -LEVEL : LEVEL}
        hitTestBehavior="None"
        align={align ?? (under ? 'Center' : 'TopStart')}
        offset={offset}
      >
        {typeof builder === 'string' || typeof builder === 'number' ? (
          <Text hitTestBehavior="None">{builder}</Text>
        ) : (
          <Built builder={builder} />
        )}
      </Host>,
    )
  );
}
