import { LengthMetrics } from '@kit.ArkUI';

const NAMES: string[] = ['Larch', 'Fjord', 'Moor', 'Ridge'];

@Styles
function box() {
  .width(40)
  .height(20)
}

@Entry
@Component
struct Gallery {
  @Builder
  header() {
    Text('Trails').font({ size: 20, weight: FontWeight.Bold })
  }

  build() {
    Column({ space: 4 }) {
      Row() {
        Text('Title').layoutWeight(1).textAlign(TextAlign.End).maxLines(1)
        Blank(8)
        Button('Go', { type: ButtonType.Normal, controlSize: ControlSize.SMALL })
        Toggle({ type: ToggleType.Checkbox })
      }
      .width('100%')
      .alignItems(VerticalAlign.Bottom)
      .border({ width: 2, style: BorderStyle.Dashed })
      .padding({ start: LengthMetrics.vp(6), end: LengthMetrics.percent(0.1) })

      Flex({ direction: FlexDirection.RowReverse, wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly }) {
        ForEach(NAMES, (name: string) => {
          Text() {
            Span(name).fontStyle(FontStyle.Italic)
          }.width(110)
        })
      }

      Stack({ alignContent: Alignment.BottomEnd }) {
        Row().box()
        Row().box().visibility(Visibility.None)
      }.size({ width: 100, height: 40 }).direction(Direction.Rtl)

      RelativeContainer() {
        Row().box().key('a').alignRules({ right: { anchor: 'line', align: HorizontalAlign.Start } })
        Row().box().alignRules({
          middle: { anchor: 'a', align: HorizontalAlign.End },
          top: { anchor: 'a', align: VerticalAlign.Bottom }
        })
      }.height(40).guideLine([{ id: 'line', direction: Axis.Vertical, position: { start: 200 } }])

      GridRow({ columns: 4, direction: GridRowDirection.RowReverse }) {
        GridCol({ span: 2, offset: 1 }) {
          Divider().strokeWidth(3)
        }
      }

      List({ space: 2 }) {
        ListItemGroup({ header: this.header }) {
          ForEach(NAMES, (name: string) => {
            ListItem() {
              Text(name)
            }
          })
        }
      }.height(80).lanes(2, 10).alignListItem(ListItemAlign.End)

      Grid() {
        GridItem().columnStart(0).columnEnd(1)
        GridItem()
      }.height(40).columnsTemplate('1fr 1fr').rowsTemplate('1fr 1fr')

      Scroll() {
        TextInput({ text: 'Fjord' }).width(500)
      }.scrollable(ScrollDirection.Horizontal)

      Tabs({ barPosition: BarPosition.End }) {
        TabContent() {
          Swiper() {
            Text('One')
          }.loop(false)
        }.tabBar(new SubTabBarStyle('First'))
      }.height(120)
    }
    .alignItems(HorizontalAlign.Start)
  }
}
