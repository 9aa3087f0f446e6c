/** True in development builds. The build replaces it, so that guarded code leaves production bundles. */
declare const __DEV__: boolean
