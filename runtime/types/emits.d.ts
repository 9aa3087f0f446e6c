import { AllOf, Dictionary, LiteralName } from './helpers'

/** Each event's name, with a function whose parameters are its payload. */
export type ObjectEmitsOptions = Dictionary<((...payload: any[]) => any) | null>
export type EmitsOptions = readonly LiteralName[] | ObjectEmitsOptions

type Payload<Declaration> = Declaration extends (...payload: infer Values) => any
  ? Values
  : Declaration extends unknown[]
    ? Declaration
    : any[]

/** The `emit` function of a component with these events. With none declared, it takes any. */
export type EmitFn<Events = {}, Result = void> = [Events] extends [readonly (infer Name)[]]
  ? (event: Name, ...payload: any[]) => Result
  : [keyof Events] extends [never]
    ? (event: string, ...payload: any[]) => Result
    : AllOf<{ [Name in keyof Events]-?: (event: Name, ...payload: Payload<Events[Name]>) => Result }[keyof Events]>

export {}
