<!-- The page refuses files, so the trimmer may drop the code that reads and draws them, which is half of the download. -->
<linker>
  <assembly fullname="laplace">
    <resource name="plotly.js" action="remove" />
    <type fullname="Laplace.Host.Plots.Picture">
      <method signature="System.Void Write(System.IO.Stream,Laplace.Host.Plots.Figure,System.Boolean)" body="remove" />
    </type>
    <type fullname="Laplace.Host.Files.DataTableReader">
      <method signature="Laplace.Host.Files.Table Read(Laplace.Host.Files.DataFile,Laplace.Host.Files.TableChoice,System.Action`1&lt;System.String&gt;,System.Threading.CancellationToken)" body="remove" />
    </type>
    <type fullname="Laplace.Host.Commands.Paper.ReproduceCommand">
      <method signature="Laplace.Host.Output.Reply Run(Laplace.Host.Commands.Queries.Query)" body="remove" />
    </type>
  </assembly>
</linker>
