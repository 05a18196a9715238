export { type DeserializeOptions, Feature, type SerializeOptions } from './codec/options.ts';
export { type ClassCodec, registerClass, registerIsomorphicReference } from './codec/registry.ts';
export {
  deserializeAgent,
  deserializeNetwork,
  type DeserializeNetworkOptions,
  serializeAgent,
  serializeNetwork,
} from './network.ts';
export {
  deserializeFromTransport,
  type ReceiveScopeOptions,
  releaseTransportScope,
  type SendScopeOptions,
  serializeForTransport,
} from './transport.ts';
export { codec, deepClone, deserializeValue, serializeValue } from './value.ts';
