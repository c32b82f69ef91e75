import type { Leaf } from '../../audit/leaves.ts';
import type { LogSource } from '../../evidence/log-source.ts';
import type { Client } from '../client.ts';

interface Status {
  size: number;
  waiting: number;
  fault: string | null;
  checkpoint: { note: string; verifierKey: string } | null;
}

export function serverLog(client: Client): LogSource {
  async function proof(field: string, from: string, a: number, b: number): Promise<Buffer[]> {
    const query = `query ($a: Float!, $b: Float!) { hashes: ${field}(${from}: $a, size: $b) }`;
    const { hashes } = await client.request<{ hashes: string[] }>(query, { a, b });
    return hashes.map((hash) => Buffer.from(hash, 'base64'));
  }
  return {
    name: 'server',
    async state() {
      const query = '{ auditLogStatus { size waiting fault checkpoint { note verifierKey } } }';
      const { auditLogStatus } = await client.request<{ auditLogStatus: Status }>(query);
      const { checkpoint, ...status } = auditLogStatus;
      return { ...status, note: null, verifierKey: null, ...checkpoint };
    },
    async leaves(after) {
      const query = 'query ($after: Float) { auditLeaves(after: $after) { index body hash } }';
      return (await client.request<{ auditLeaves: Leaf[] }>(query, { after })).auditLeaves;
    },
    inclusionProof: (index, size) => proof('auditInclusionProof', 'index', index, size),
    consistencyProof: (oldSize, size) => proof('auditConsistencyProof', 'oldSize', oldSize, size),
  };
}
