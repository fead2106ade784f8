// The three files that a package has and the site has not.
import { LAUNCH_PAGE, type PackageSettings } from '../../scorm/package';

/** For XML and HTML alike. */
const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function manifest(identifier: string, title: string, files: readonly string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${identifier}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${escaped(title)}</title>
      <item identifier="assignment" identifierref="lab" isvisible="true">
        <title>${escaped(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="lab" type="webcontent" adlcp:scormtype="sco" href="${LAUNCH_PAGE}">
${files.map((file) => `      <file href="${escaped(encodeURI(file))}"/>`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}

export function launchPage(title: string, settings: PackageSettings): string {
  return `<!doctype html>
<html lang="${settings.language}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <link rel="icon" href="favicon.svg" />
    <title>${escaped(title)}</title>
    <style>
      body { display: flex; flex-direction: column; height: 100dvh; margin: 0; }
      iframe { flex: 1; width: 100%; min-height: 0; border: 0; }
      p { min-height: 1.5em; margin: 0; padding: 2px 1.25rem; border-top: 1px solid #8886; font: 13px/1.5 system-ui, sans-serif; }
    </style>
  </head>
  <body data-settings="${escaped(JSON.stringify(settings))}">
    <p role="status"></p>
    <script src="scorm/launcher.js"></script>
  </body>
</html>
`;
}

/** From the site's shell page, without its links to icons and the app's manifest. */
export function coursePage(shell: string, { language }: PackageSettings): string {
  return shell
    .replace('%lang%', language)
    .replace(/\s*<link [^>]*%root%[^>]*>/g, '')
    .replace('%head%', '<script src="scorm/frame.js"></script>');
}
