export const APP_SCHEME = "app";
export const APP_URL = `${APP_SCHEME}://menger/`;
