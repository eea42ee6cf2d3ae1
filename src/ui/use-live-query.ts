import { liveQuery } from 'dexie';
import { useEffect, useState } from 'preact/hooks';

/** The answer to a question to the database, kept up to date. Nothing until it has come, or if it fails. */
export function useLiveQuery<Answer>(query: () => Promise<Answer>): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    const subscription = liveQuery(query).subscribe(setAnswer, () => {});
    return () => subscription.unsubscribe();
  }, []);
  return answer;
}
