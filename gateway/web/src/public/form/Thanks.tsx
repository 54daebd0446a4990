import { Alert, Button } from '@mantine/core';
import { CheckIcon } from 'lucide-react';
import { useEffect } from 'react';
import { EmptyState } from '@/ui/states';
import { safeHref } from '@/ui/text';
import { AnswerList } from './AnswerList';
import type { Receipt } from './requests';

export function Thanks({ receipt, onAgain }: { receipt: Receipt; onAgain: () => void }) {
  const { unsaved, submit_action, submit_action_redirect_url: address, row_id } = receipt;
  const target = submit_action === 'REDIRECT' && address && safeHref(address.replaceAll('{row_id}', String(row_id)));
  const complete = unsaved.length === 0;
  useEffect(() => {
    if (target && complete) location.assign(target);
  }, [target, complete]);
  const action = target ? (
    <Button component="a" href={target}>
      Continue
    </Button>
  ) : (
    <Button variant="default" onClick={onAgain}>
      Send another answer
    </Button>
  );
  return (
    <div role="status">
      {!complete && (
        <Alert color="yellow" p="xs">
          The form changed as you sent it, and these answers were not saved:
          <AnswerList answers={unsaved} />
        </Alert>
      )}
      <EmptyState icon={CheckIcon} title="Sent" action={action}>
        <span className="prose">
          {receipt.submit_action_message || `Thank you. Your ${complete ? '' : 'other '}answers were saved.`}
        </span>
      </EmptyState>
    </div>
  );
}
