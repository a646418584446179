/** No file's name has a slash, so none of the server's own maps has such an id. */
export const UPLOADED_ID_PREFIX = "upload/";

export function isUploadedMapId(id: string): boolean {
  return id.startsWith(UPLOADED_ID_PREFIX);
}
