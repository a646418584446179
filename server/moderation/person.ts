import type { Person } from "../../shared/protocol/admin/api.ts";

/** Pass a room's whole `MemberState`: without `id` and `address`, an operator can't act on a guest. */
export interface RoomMember {
  name: string;
  profileId: string | null;
  id?: string;
  address?: string;
}

export function personOf({ name, profileId, id = "", address = "" }: RoomMember): Person {
  return { name, profileId: profileId ?? "", address, memberId: id };
}
