import { useCallback, useMemo, useReducer, useRef } from 'react';
import { useRebuiltCallback } from './useRebuiltCallback';
import { useRebuiltMemo } from './useRebuiltMemo';
import { useRebuiltReducer } from './useRebuiltReducer';
import { useRebuiltRef } from './useRebuiltRef';

export const rebuilt = {
  name: 'Rebuilt',
  useRef: useRebuiltRef,
  useMemo: useRebuiltMemo,
  useCallback: useRebuiltCallback,
  useReducer: useRebuiltReducer,
};

export type Kit = typeof rebuilt;

export const original: Kit = {
  name: 'React',
  useRef,
  useMemo,
  useCallback,
  useReducer,
};
