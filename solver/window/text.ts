// Reading what people type, and wording, for the window.
export { describeChange } from '../text/changes';
export { Folding, idleTime, TimeScale } from '../text/folding';
export { periodText, shiftsText } from '../text/hours';
export { Labels } from '../text/labels';
export { counted, listed, someOf, unusedName } from '../text/lists';
export { MODE_MEANINGS, MODE_NAMES, severalAtOnce } from '../text/modes';
export { withUnplacedSteps, withUnreadCells } from '../text/notices';
export {
  cardsWanted,
  dispatchLists,
  USUAL_PARTS,
  type PaperChoice,
  type PaperPart,
} from '../text/paper-choice';
export type { ToldQuote } from '../text/quote';
export { DATE_ORDERS, dateOrderOf, dateText, ORDER_NAMES, readDate } from '../text/read-date';
export { isBlank, readDuration, readGap, readSpan, type NumberStyle } from '../text/read-duration';
export { decimalMarkOf, plainText, readNumber } from '../text/read-number';
export type { Offer } from '../text/rescue';
export type { ToldConflict } from '../text/story';
export type { SumLine } from '../text/sums';
export { TimeAxis, type Mark } from '../text/time-axis';
export { TimeText } from '../text/time-text';
export { lateSummary } from '../text/verdict';
export { Wording } from '../text/wording';
