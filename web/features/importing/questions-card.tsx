import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button, Card, Row, SelectField, TextField } from '@/ui';
import styles from './importing.module.css';
import type { Preview, TableImport } from './table-import';

/** Open, or already answered. */
type Question = Omit<Preview['questions'][number], 'message'> & { message?: string };

interface QuestionRowProps {
  question: Question;
  answer: string;
  disabled: boolean;
  /** Empty withdraws the answer. */
  onAnswer: (value: string) => void;
}

/** No choice is made in advance: the reader must say. */
function QuestionRow({
  question: { label, message, choices },
  answer,
  disabled,
  onAnswer,
}: QuestionRowProps): ReactNode {
  const t = useTranslations('importing.questions');
  const [typed, setTyped] = useState(answer);
  const wording = { label, hint: message, className: styles.question };
  if (choices.length > 0) {
    const options = [{ value: '', label: t('choose') }, ...choices];
    return (
      <SelectField {...wording} value={answer} options={options} disabled={disabled} onChange={onAnswer} />
    );
  }
  return (
    <>
      <TextField {...wording} value={typed} onChange={setTyped} />
      <Row>
        <Button small disabled={disabled || typed === answer} onClick={() => onAnswer(typed.trim())}>
          {t('answer')}
        </Button>
      </Row>
    </>
  );
}

interface QuestionsCardProps {
  questions: Preview['questions'];
  answers: TableImport['answers'];
  isModel: boolean;
  disabled: boolean;
  onAnswer: (name: string, value: string) => void;
}

export function QuestionsCard({
  questions,
  answers,
  isModel,
  disabled,
  onAnswer,
}: QuestionsCardProps): ReactNode {
  const t = useTranslations('importing.questions');
  const all = new Map<string, Question>(
    [...answers, ...questions].map((question) => [question.name, question]),
  );
  if (all.size === 0) return null;

  return (
    <Card title={t('title')} description={isModel ? undefined : t('description')}>
      {[...all].map(([name, question]) => (
        <QuestionRow
          key={`${name} ${answers.find((given) => given.name === name)?.value}`}
          question={question}
          answer={answers.find((given) => given.name === name)?.value ?? ''}
          disabled={disabled}
          onAnswer={(value) => onAnswer(name, value)}
        />
      ))}
    </Card>
  );
}
