import type { ReactElement } from 'react';
import type { BoundProps } from '../bind';
import { Aside } from './Aside';
import { BoundMenu } from './BoundMenu';
import { ContentCover } from './ContentCover';
import { Popup } from './Popup';
import { Sheet } from './Sheet';

/** All that a component's props bind to it. */
export function Bindings({ link, ...props }: BoundProps): ReactElement {
  const { background, overlay, bindContentCover, bindSheet, bindPopup, bindMenu, bindContextMenu } = props;
  return (
    <>
      {background ? <Aside link={link} content={background} under /> : null}
      {overlay || overlay === 0 ? <Aside link={link} content={overlay} /> : null}
      {bindContentCover && <ContentCover {...bindContentCover} />}
      {bindSheet && <Sheet {...bindSheet} link={link} />}
      {bindPopup && <Popup {...bindPopup} link={link} />}
      {bindMenu && <BoundMenu {...bindMenu} link={link} />}
      {bindContextMenu && <BoundMenu {...bindContextMenu} link={link} context />}
    </>
  );
}
