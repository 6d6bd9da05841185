// The page's test frame has these matchers too.
import '@testing-library/jest-dom/vitest';
import './setup';
