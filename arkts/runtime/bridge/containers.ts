// The values of ListItem, TabContent and WaterFlow that hold builders, handlers or resources of their own.
import * as Ark from './jsx';
import { isRecord } from '../../../src/values/parser';
import { here } from '../missing';
import { builder, device, fields, font, handler, nested, type Convert } from './converters';
import { plain } from './values';

const swipeSide = fields(
  {
    builder,
    onAction: nested,
    onEnterActionArea: nested,
    onExitActionArea: nested,
    onStateChange: (callback, site) => handler([device('SwipeActionState')])(nested(callback, site)),
  },
  builder,
);

export const swipeAction = fields({
  start: swipeSide,
  end: swipeSide,
  edgeEffect: 'SwipeEdgeEffect',
  onOffsetChange: nested,
});

const tabBarStyle = fields({
  options: fields({
    labelStyle: fields({ overflow: 'TextOverflow', font }),
    layoutMode: 'LayoutMode',
    selectedMode: 'SelectedMode',
    verticalAlign: 'VerticalAlign',
  }),
});

/** A label, `{ icon, text }`, a tab bar style or a builder. */
export const tabBar: Convert = (value, site) =>
  isRecord(value) && !value.builder ? tabBarStyle(value, site) : builder(value, site);

/** An edit reaches the WaterFlow without passing through its statement, so resources are looked up here. */
export class WaterFlowSections extends Ark.WaterFlowSections {
  override splice(start: number, deleteCount?: number, sections?: readonly Ark.SectionOptions[]): boolean {
    return super.splice(start, deleteCount, plain(sections, here().slice(2, -1)) as typeof sections);
  }
}
