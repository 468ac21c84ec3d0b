/** The names of ArkUI's components, built here or not. Only for these does the parser take attributes after braces. */
export const COMPONENTS: readonly string[] = `
  AbilityComponent AlphabetIndexer Animator ArcAlphabetIndexer ArcList ArcListItem ArcScrollBar ArcSwiper Badge
  Blank Button Calendar CalendarPicker Camera Canvas Checkbox CheckboxGroup Circle ColorPicker Column
  ColumnSplit Component3D ContainerSpan ContentSlot Counter DataPanel DatePicker Divider EffectComponent Ellipse
  EmbeddedComponent Flex FlowItem FolderStack FormComponent FormLink Gauge GeometryView Grid GridCol
  GridContainer GridItem GridRow Hyperlink Image ImageAnimator ImageSpan IndicatorComponent LazyVGridLayout Line
  List ListItem ListItemGroup LoadingProgress LocationButton Marquee MediaCachedImage Menu MenuItem MenuItemGroup
  NavDestination NavRouter Navigation Navigator NodeContainer PageTransitionEnter PageTransitionExit Panel
  Particle PasteButton Path PatternLock PluginComponent Polygon Polyline Progress QRCode Radio Rating Rect
  Refresh RelativeContainer RemoteWindow RichEditor RichText Row RowSplit SaveButton Scroll ScrollBar Search
  Select Shape SideBarContainer Slider Span Stack Stepper StepperItem Swiper SymbolGlyph SymbolSpan TabContent
  Tabs Text TextArea TextClock TextInput TextPicker TextTimer TimePicker Toggle ToolBarItem
  UIExtensionComponent Video WaterFlow Web WithTheme XComponent`
  .trim()
  .split(/\s+/);
