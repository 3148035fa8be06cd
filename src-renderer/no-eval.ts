import { config } from 'zod';

// Zod would probe for `eval` as schemas are built, which the content security policy reports.
config({ jitless: true });
