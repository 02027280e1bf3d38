import { File, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import {
  MAP_EXTENSIONS,
  DEFAULT_SNAP_METRES,
  type SourceFile,
  type Role,
} from "../../../../src/formats";
import {
  Button,
  Checkbox,
  Disclosure,
  IconButton,
  NumberField,
  type Option,
  reportError,
  SelectField,
  TextField,
} from "../../../base/ui";
import { type Destination, removeFile, useImport, setRole } from "../../../state/import-store";
import { useProject } from "../../../state/project";
import { chooseFilesToImport } from "./choose-files";

const DESTINATIONS: readonly (Option<Destination> & { readonly hint: string })[] = [
  { value: "new", label: "A new project", hint: "In place of the open one." },
  { value: "add", label: "Part of this project", hint: "Updates what matches, adds the rest." },
  { value: "background", label: "A background", hint: "Drawn under the network." },
];

const ENCODINGS: readonly Option<string>[] = Object.entries({
  "": "Automatic",
  "utf-8": "Unicode (UTF-8)",
  "utf-16le": "Unicode (UTF-16)",
  "windows-1252": "Western European (Windows)",
  macintosh: "Western European (Mac)",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  gb18030: "Chinese, simplified",
  big5: "Chinese, traditional",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
}).map(([value, label]) => ({ value, label }));

const isMapLayer = ({ name }: SourceFile): boolean =>
  MAP_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(extension));

const ROLE_LABELS: Readonly<Record<Role, string>> = {
  network: "Sites and links",
  corridors: "Corridors to build along",
  rates: "Prices of corridors",
};

interface ImportOptionsProps {
  /** What the files were last read as. */
  readonly roles?: readonly Role[];
  /** Its columns are then given their meanings in the table itself. */
  readonly hasSiteTable: boolean;
}

export function ImportOptions({ roles, hasSiteTable }: ImportOptionsProps): ReactNode {
  const { files, destination, linksExist, encoding = "", weightColumn = "" } = useImport();
  const isProjectOpen = useProject(({ isOpen }) => isOpen);
  const canBeBackground =
    destination === "background" || (files.length === 1 && isMapLayer(files[0]));
  const offered = DESTINATIONS.filter(({ value }) => value !== "background" || canBeBackground);

  return (
    <>
      <FileList files={files} roles={roles} />
      {destination !== "background" && (
        <Button
          size="small"
          icon={Plus}
          onClick={() => chooseFilesToImport(destination).catch(reportError)}
        >
          Add a file…
        </Button>
      )}
      {isProjectOpen && (
        <fieldset className="import-destinations">
          <legend className="field-label">Import as</legend>
          {offered.map(({ value, label, hint }) => (
            <label key={value}>
              <input
                type="radio"
                name="destination"
                checked={value === destination}
                onChange={() => useImport.setState({ destination: value, isUndecided: false })}
              />
              {label}
              <span className="field-hint">{hint}</span>
            </label>
          ))}
        </fieldset>
      )}
      {destination !== "background" && (
        <>
          <SelectField
            label="Encoding"
            hint="Change it if letters in names come out wrong."
            value={encoding}
            options={ENCODINGS}
            onChange={(chosen) => useImport.setState({ encoding: chosen || undefined })}
          />
          <Checkbox
            label="These links already exist"
            hint="For an upgrade: links that state no status are kept in every design, at no cost."
            checked={linksExist}
            onChange={(checked) => useImport.setState({ linksExist: checked })}
          />
          {(!hasSiteTable || weightColumn !== "") && (
            <Disclosure title="Site weights">
              <TextField
                label="Attribute"
                placeholder="weight"
                hint="What a budget counts, such as population."
                value={weightColumn}
                onCommit={(name) => useImport.setState({ weightColumn: name || undefined })}
              />
            </Disclosure>
          )}
        </>
      )}
    </>
  );
}

export function ToleranceField(): ReactNode {
  const snap = useImport((pending) => pending.snap);
  return (
    <NumberField
      label="Join within"
      unit="m"
      min={0}
      hint={`Left empty, it is ${DEFAULT_SNAP_METRES} m, and lines that name their ends stay whole.`}
      placeholder="Automatic"
      value={snap}
      onCommit={(metres) => useImport.setState({ snap: metres })}
      onClear={() => useImport.setState({ snap: undefined })}
    />
  );
}

/** A table could be prices only where there are corridors. */
function RoleField({
  file,
  role,
  hasCorridors,
}: {
  file: SourceFile;
  role: Role;
  hasCorridors: boolean;
}): ReactNode {
  const chosen = useImport(({ roles }) => roles?.get(file.name)) ?? role;
  const other =
    chosen !== "network" ? chosen : isMapLayer(file) ? "corridors" : hasCorridors && "rates";
  if (!other) return null;
  const options = (["network", other] as const).map((value) => ({
    value,
    label: ROLE_LABELS[value],
  }));
  return (
    <SelectField
      label={`Read ${file.name} as`}
      hideLabel
      value={chosen}
      options={options}
      onChange={(to) => setRole(file, to)}
    />
  );
}

function FileList({
  files,
  roles,
}: {
  files: readonly SourceFile[];
  roles?: readonly Role[];
}): ReactNode {
  const hasOwn = useProject(({ project }) => project.plan.corridors !== undefined);
  return (
    <ul className="import-files" aria-label="Files">
      {files.map((file, index) => (
        <li key={index}>
          <File aria-hidden />
          <span className="truncate" title={file.name}>
            {file.name}
          </span>
          {files.length > 1 && (
            <IconButton
              size="small"
              icon={X}
              label={`Leave out ${file.name}`}
              onClick={() => removeFile(file)}
            />
          )}
          {roles && <RoleField file={file} role={roles[index]} hasCorridors={hasOwn} />}
        </li>
      ))}
    </ul>
  );
}
